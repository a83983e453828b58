order: 3
sidebars: both
