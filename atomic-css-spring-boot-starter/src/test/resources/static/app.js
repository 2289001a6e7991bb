button.classList.add('cursor-wait')
