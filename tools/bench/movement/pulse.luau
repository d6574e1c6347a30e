-- Client: runs the blaster's own pulse, for a client whose scripts are stopped.
local pulse = require(game:FindFirstChild("LaserBlaster", true).client.network.pulse)
workspace.CurrentCamera.CameraType = Enum.CameraType.Scriptable
task.spawn(pulse.sendPulses, game.ReplicatedStorage.LaserBlasterRemotes)
