document.body.classList.add('cursor-wait')
