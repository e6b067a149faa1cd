module Nestform
  VERSION = "0.1.0"
end
