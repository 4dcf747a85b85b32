// Runs before the first paint, so that an embedded page never shows its surround.
document.documentElement.classList.toggle('bare', new URLSearchParams(location.search).get('embed') === '1');
