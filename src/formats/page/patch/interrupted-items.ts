import { LISTS } from '../markup/elements';
import { type Item, type Path, sharedDepth, type Wrapper } from '../model';

/** For each item of a list, whether its first paragraph has a bullet. */
function bulletsIn(items: Item[]): Map<Wrapper, boolean> {
  const bullets = new Map<Wrapper, boolean>();
  for (const { path, isText, list } of items)
    for (const element of isText ? path : [])
      if (element.name === 'li' && !bullets.has(element)) bullets.set(element, list !== undefined);
  return bullets;
}

/**
 * An item's later paragraphs and lists belong to whichever item stands before them now, as they do in Word.
 * Without this, an item that a new one interrupts would be opened again, and show a second bullet,
 * and an item that lost its first paragraph would give the bullet to its second.
 */
export function mendInterruptedItems(items: Item[], original: Item[]): Item[] {
  const hadBullet = bulletsIn(original);
  const left = new Set(
    [...bulletsIn(items)].flatMap(([element, has]) => (!has && hadBullet.get(element) ? element : [])),
  );
  let previous: Path = [];
  let previousAsGiven: Path = [];
  return items.map((item) => {
    let { path } = item;
    const depth = path.findIndex((element) => left.has(element));
    const hasOwnBullet = item.list && path.findLastIndex(({ name }) => name === 'li') === depth;
    const heir = previous[depth];
    if (depth >= 0 && !hasOwnBullet && heir?.name === 'li' && sharedDepth(previous, path) >= depth)
      path = path.with(depth, heir);
    else if (depth > 0 && !hasOwnBullet && LISTS.has(path[depth - 1]?.name ?? '') && !item.list)
      path = path.toSpliced(depth - 1, 2);
    for (const element of previousAsGiven.slice(sharedDepth(previousAsGiven, item.path)))
      if (element.name === 'li') left.add(element);
    [previous, previousAsGiven] = [path, item.path];
    return path === item.path ? item : { ...item, path };
  });
}
