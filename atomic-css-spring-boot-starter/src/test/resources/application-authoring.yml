atomic-css:
  presets: [wind3, icons, typography, attributify]
  stylesheets: classpath:styles/app.css
  theme:
    adaptive-colors: {surface: {light: "#fff", dark: "#000"}}
  utilities: [{prefix: edge, css: "border: {value} solid {color}", values: {thin: 3px}}]
  typography:
    css: {h2: "letter-spacing: 2px"}
  icons:
    collections:
      test: {dot: "<svg viewBox='0 0 2 1'><circle r='1' fill='currentColor'/></svg>"}
      bi: classpath:META-INF/resources/webjars/bootstrap-icons/1.13.1/icons
