-- Server: switches the movement guard on or off, and logs its faults in _G.faults.
local Server = require(game:FindFirstChild("LaserBlaster", true)).Server
Server.configure({ MovementGuard = ... })
_G.faults = {}

Server.onMovementFault(function(fault)
	local isFinite = fault.kind ~= "NotFinite"
	table.insert(_G.faults, {
		name = fault.player.Name,
		kind = fault.kind,
		studs = if isFinite then fault.studs else nil,
		time = time(),
		position = if isFinite then fault.position else nil,
		returnedTo = fault.returnedTo,
	})
end)
