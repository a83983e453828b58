order: 1
sidebars: left
