format: 1
shortcuts: {kit-button: p-5}
components: {button: kit-button}
