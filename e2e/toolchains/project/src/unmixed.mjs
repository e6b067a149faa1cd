// Only imports, since a `require` keeps all of a module.
import { Model } from 'nestform'
import { Devtools } from 'nestform/devtools'
import { useNestedForm } from 'nestform/react'

console.log(Model, Devtools, useNestedForm)
