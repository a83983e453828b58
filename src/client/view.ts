// Every page works without this. It redraws one widget where the browser would load the page, and runs widgets' scripts.
import { watchDoubleClicks } from './view/double-clicks.js'
import { watchFolds } from './view/fold.js'
import { watchLinksAndForms } from './view/forms.js'
import { watchFrames } from './view/frames.js'
import { reloadIfOutdated } from './view/going-back.js'
import { tellTimeZone } from './view/zone.js'

reloadIfOutdated()
watchFrames()
watchLinksAndForms()
watchDoubleClicks()
watchFolds()
tellTimeZone()
