// Each module installs its datatypes as globals, for the engine and for scripts alike.
import "./enum";
import "./vector3";
import "./geometry/cframe-members";
import "./geometry/vector2";
import "./geometry/int16-vectors";
import "./geometry/udim";
import "./geometry/ray";
import "./geometry/regions";
import "./geometry/faces";
import "./appearance/color3";
import "./appearance/brick-color";
import "./appearance/sequences";
import "./appearance/font";
import "./appearance/content";
import "./appearance/tween-info";
import "./appearance/physical-properties";
import "./raycast-params";
