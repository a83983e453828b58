const STEPS = 10

/** On a terminal, one line that counts up. In a log, a line for each tenth. */
export function showProgress(): (done: number, total: number) => void {
  let shown = 0
  return (done, total) => {
    const line = `${done} of ${total} files`
    if (process.stdout.isTTY) process.stdout.write(`\r${line}${done === total ? '\n' : ''}`)
    else if (Math.floor((done / total) * STEPS) > shown) {
      shown = Math.floor((done / total) * STEPS)
      console.log(line)
    }
  }
}
