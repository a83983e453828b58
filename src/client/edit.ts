// Edit mode works as plain links and forms. This bundle sends those same forms without a page load, and adds dragging.
import { watchDialogs } from './edit/dialog.js'
import { enableDragging } from './edit/drag.js'
import { watchGallery } from './edit/gallery.js'
import { watchMenus } from './edit/menus.js'
import { watchOtherEditors } from './edit/other-editors.js'
import { moveByDrag, watchSaving } from './edit/saving.js'
import { watchSettings } from './edit/settings.js'
import { watchShortcuts } from './edit/shortcuts.js'

watchSaving()
watchDialogs()
watchSettings()
watchGallery()
watchMenus()
watchShortcuts()
watchOtherEditors()
enableDragging(moveByDrag)
document.documentElement.classList.add('edit-scripted')
