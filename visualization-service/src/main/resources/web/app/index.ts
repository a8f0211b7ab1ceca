import "leaflet/dist/leaflet.css";
import "./styles/base.css";
import "./styles/shell.css";
import "./styles/controls.css";
import "./styles/grid.css";
import "./styles/day.css";
import "./styles/timeline.css";
import "./styles/change.css";
import "./styles/map.css";
import "./styles/weights.css";
import "./styles/live.css";
import "./styles/reports.css";
import "./styles/round.css";
import "./styles/moving-in.css";
import { mount } from "./core/redraw";
import { App } from "./shell/app";

const app = new App();
mount(document.body, () => app.render());
