import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Two sandboxes on one folder would overwrite each other's work. Returns the way to unlock. */
export function lockFolder(folder: string): () => void {
  const file = join(folder, 'sandbox.pid');
  if (existsSync(file)) {
    const pid = Number(readFileSync(file, 'utf8'));
    if (pid !== process.pid && isRunning(pid))
      throw new Error(
        `Process ${pid} already runs a sandbox in ${folder}. Stop it, or choose another folder with --data.`,
      );
  }
  writeFileSync(file, String(process.pid));
  return () => {
    rmSync(file, { force: true });
  };
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch {
    return false;
  }
}
