class AdminBlock < Block
end
