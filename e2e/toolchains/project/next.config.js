// Only React's development build warns of an attribute that differs from the server's.
module.exports = process.env.NODE_ENV === 'development' ? { experimental: { allowDevelopmentBuild: true } } : {}
