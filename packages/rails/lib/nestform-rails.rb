require "nestform"
