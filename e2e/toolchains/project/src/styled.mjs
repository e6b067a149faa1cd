// Nothing is taken from the stylesheet, so a bundler keeps it only if the package says that it has side effects.
import 'nestform/ui.css'
import './main.mjs'
