// Required, while the rest of the app is imported. A second copy of nestform would refuse this class.
const { Model } = require('nestform')
const field = require('nestform/field')

exports.Comment = class Comment extends Model.define({ body: field.string({ required: true }) }) {}
