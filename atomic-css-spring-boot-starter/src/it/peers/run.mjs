// Runs one peer on the benchmark's input: node run.mjs tailwind|unocss understood|generate|scanAndGenerate|cold [seconds of warm-up]
import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'

const [peer, work, warmUpSeconds = 0] = process.argv.slice(2)
const templates = resolve('input/templates')
const scans = work === 'scanAndGenerate' || work === 'cold'
const classes = readFileSync(scans ? 'input/used.txt' : 'input/classes.txt', 'utf8').split('\n').filter(Boolean)

// Each gives a new engine, with its two kinds of work.
const engines = {
  async tailwind() {
    const { compile } = await import('@tailwindcss/node')
    const { Scanner } = scans ? await import('@tailwindcss/oxide') : {}
    const compiler = await compile('@import "tailwindcss" source(none);', { base: resolve(), onDependency() {} })
    return {
      generate: () => compiler.build(classes),
      scanAndGenerate: () => compiler.build(new Scanner({ sources: [{ base: templates, pattern: '**/*.html', negated: false }] }).scan()),
    }
  },
  async unocss() {
    const [{ createGenerator }, { default: wind3 }] = await Promise.all([import('@unocss/core'), import('@unocss/preset-wind3')])
    const generator = await createGenerator({ presets: [wind3()], mergeSelectors: false })
    return {
      generate: async () => (await generator.generate(new Set(classes))).css,
      async scanAndGenerate() {
        const found = new Set()
        for (const file of readdirSync(templates, { recursive: true }).filter(name => name.endsWith('.html')))
          await generator.applyExtractors(readFileSync(resolve(templates, file), 'utf8'), file, found)
        return (await generator.generate(found)).css
      },
    }
  },
}

function produced(css) {
  const unescape = name => name.replace(/\\3(\d) |\\(.)/g, (_, digit, character) => digit ?? character)
  const selected = new Set([...css.matchAll(/\.((?:\\3\d |\\.|[\w-])+)/g)].map(match => unescape(match[1])))
  return classes.filter(name => selected.has(name))
}

if (work === 'cold') {
  process.stdout.write(await (await engines[peer]()).scanAndGenerate())
}
else if (work === 'understood') {
  console.log(produced(await (await engines[peer]()).generate()).join('\n'))
}
else {
  const warmAt = performance.now() + warmUpSeconds * 1000
  const times = []
  while (times.length < 11) {
    const engine = await engines[peer]()
    const start = performance.now()
    const css = await engine[work]()
    if (start >= warmAt) times.push(performance.now() - start)
    // A peer's scanner may miss an odd class; that only spares it work.
    if (produced(css).length < classes.length * (work === 'generate' ? 1 : 0.98)) throw new Error(`${peer} left classes out`)
  }
  console.log(times.sort((a, b) => a - b)[5])
}
