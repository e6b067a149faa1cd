class PhotoBlock < Block
end
