import { useEffect, useRef, useState, type HTMLAttributes, type ReactNode } from 'react';

/** Empty if nothing is out of view. */
function cutNote(box: HTMLElement): string {
  if (box.scrollWidth <= box.clientWidth + 1) return '';
  const { left, right } = box.getBoundingClientRect();
  const columns = [...box.querySelectorAll('thead th')].map((it) => it.getBoundingClientRect());
  const shown = columns.filter(({ width }) => width > 0);
  const inView = shown.filter((it) => it.left >= left - 1 && it.right <= right + 1).length;
  return inView < shown.length
    ? `${inView} of ${shown.length} columns. Scroll sideways for the rest.`
    : 'Scroll sideways for the rest.';
}

/** A box for what may be wider than the page. It says so when that is, since phones hide scroll bars. */
export function Scroller(props: HTMLAttributes<HTMLDivElement>): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [note, setNote] = useState('');
  const measure = (): void => setNote(box.current ? cutNote(box.current) : '');
  useEffect(() => {
    const observer = new ResizeObserver(measure);
    for (const element of [box.current!, ...box.current!.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [props.children]);
  return (
    <div>
      {note && <p className="hint cut-note">{note}</p>}
      <div ref={box} tabIndex={0} onScroll={measure} {...props} />
    </div>
  );
}
