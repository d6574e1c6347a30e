-- Gives both leaderboards their ten rows at the start, so that new rows are not taken for a leak.
local WEEK_ZERO = 1704067200
local week = (os.time() - WEEK_ZERO) // (7 * 24 * 3600)
for name, oneTag in { AllTimeTags = 1, WeeklyTags = week * 1000000 + 1 } do
	local store = game:GetService("DataStoreService"):GetOrderedDataStore(name)
	for rival = 1, 10 do
		task.spawn(store.SetAsync, store, `User_{1000 + rival}`, oneTag)
	end
end
task.wait(0.5)
