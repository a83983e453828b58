order: 2
sidebars: right
