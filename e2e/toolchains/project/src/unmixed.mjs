// Only imports, since a `require` keeps all of a module.
import { Model } from 'nestform'
import { Devtools } from 'nestform/devtools'
import * as field from 'nestform/field'
import { useNestedForm } from 'nestform/react'

console.log(Model, field.string(), Devtools, useNestedForm)
