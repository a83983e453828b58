full:
  picture:
    src: "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 120 60'%3E%3Cpath fill='%23cfe6ee' d='M0 0h120v60H0z'/%3E%3Ccircle cx='88' cy='24' r='7' fill='%23f6cf72'/%3E%3Cpath fill='%2386b596' d='M0 38Q25 16 55 36T120 32V60H0z'/%3E%3Cpath fill='%234c8a6a' d='M0 48Q40 52 70 40T120 44V60H0z'/%3E%3C/svg%3E"
    srcset: null
    width: 1200
    height: 600
    alt: Green hills under a low sun
    caption: The view from the top field
    link: ""
    href: ""
    link_name: null
empty: { picture: null }
