class Inbox < Lane
end
