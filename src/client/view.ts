// Every page works without this. It redraws one widget where the browser would load the page, and runs widgets' scripts.
import { watchFolds } from './view/fold.js'
import { watchLinksAndForms } from './view/forms.js'
import { watchFrames } from './view/frames.js'
import { tellTimeZone } from './view/zone.js'

watchFrames()
watchLinksAndForms()
watchFolds()
tellTimeZone()
