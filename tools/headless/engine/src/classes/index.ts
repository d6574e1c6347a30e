// A class must be defined after its base.
import "./instance";
import "./containers";
import "./services";
import "./bindables";
import "./run-service";
import "./lighting";
import "./chat";
import "./parts";
import "./workspace";
import "./humanoid";
import "./tool";
import "./players";
import "./effects";
import "./remotes";
import "./camera";
import "./input";
import "./gui";
