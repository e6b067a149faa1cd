module Nestform
  VERSION = "0.2.0"
end
