module NestedRemovals
  # Mongoid sends all removals in one $pull, which MongoDB refuses if one list is inside another.
  # This leaves the inner lists to the further updates that Mongoid makes, last first, for its conflicts.
  def atomic_updates(*)
    updates = super
    pulls = updates.fetch("$pull", {})
    inner = pulls.keys.select { |path| pulls.keys.any? { |outer| path.start_with?("#{outer}.") } }
    updates[:conflicts] = { "$pull" => pulls.extract!(*inner.reverse), **updates[:conflicts].to_h } if inner.any?
    updates
  end
end
