// Required, while the rest of the app is imported. A second copy of nestform would refuse this class.
const { field, Model } = require('nestform')

exports.Comment = class Comment extends Model.define({ body: field.string({ required: true }) }) {}
