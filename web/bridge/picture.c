// The picture on the page.
#include "bridge/bridge.h"

// The next frame draws it, changed or not.
EXPORTED void web_redraw(void) {
    front.video.stale = true;
}
