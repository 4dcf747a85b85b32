// Runs before the first paint, so that the page starts in its layout. It is not a module, because a
// sandboxed frame may be refused those, and must then say why.
{
  const root = document.documentElement;
  const query = new URLSearchParams(location.search);
  const embedded = query.get('embed') === '1';
  query.delete('embed');

  // A link most often leads to a game, and the plain page to the prompt.
  const hasRoom = !embedded || innerHeight >= 400 || innerWidth >= 560;
  const input = `${query}${location.hash}` ? 'pad' : 'keypad';
  root.dataset.input = matchMedia('(pointer: coarse)').matches && hasRoom ? input : 'none';
  if (embedded) root.classList.add('embedded', 'bare');
  root.classList.toggle('fitted', embedded || root.dataset.input !== 'none');

  window.addEventListener('DOMContentLoaded', () =>
    document.querySelector('#open-whole')?.setAttribute('href', `?${query}${location.hash}`));
  window.addEventListener('error', ({ target }) => {
    const ours = target instanceof HTMLScriptElement && target.src.endsWith('js/main.js');
    if (ours) root.dataset.failure = window.origin === 'null' ? 'sandboxed' : 'unloaded';
  }, true);
}
