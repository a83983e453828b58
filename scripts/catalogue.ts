import { writeFileSync } from 'node:fs'
import { CATALOGUE_PAGE, describeCatalogue } from './catalogue/page.js'

writeFileSync(CATALOGUE_PAGE, await describeCatalogue())
