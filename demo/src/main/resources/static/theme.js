const root = document.documentElement
const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
root.classList.toggle('dark', (localStorage.theme ?? system) === 'dark')

addEventListener('click', (event) => {
  if (event.target.closest('#theme')) localStorage.theme = root.classList.toggle('dark') ? 'dark' : 'light'
})
