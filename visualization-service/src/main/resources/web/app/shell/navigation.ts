import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../core/icons";
import { t } from "../words/words";
import type { Screen } from "./screens";

type Linker = (screen: Screen) => string;

/** The screens of everyday work, and the way to the settings. Someone with one screen needs none. */
export function rail(screens: Screen[], current: Screen | undefined, to: Linker): TemplateResult | typeof nothing {
  if (screens.length < 2) return nothing;
  const setting = screens.find((screen) => !screen.icon);
  return html`<nav class="rail" aria-label=${t("navigation")}>
    ${screens.map((screen) =>
      screen.icon
        ? html`<a href=${to(screen)} aria-current=${screen === current ? "page" : nothing}
            >${icon(screen.icon)}${t(`tab.${screen.name}`)}</a
          >`
        : nothing,
    )}
    ${setting ? html`<a class="last" href=${to(setting)} aria-current=${current && !current.icon ? "true" : nothing}>${icon("settings")}${t("tab.settings")}</a>` : nothing}
  </nav>`;
}

export function settingsTabs(
  screens: Screen[],
  current: Screen | undefined,
  to: Linker,
): TemplateResult | typeof nothing {
  if (!current || current.icon) return nothing;
  return html`<nav class="tabs" aria-label=${t("tab.settings")}>
    ${screens
      .filter((screen) => !screen.icon)
      .map(
        (screen) =>
          html`<a href=${to(screen)} aria-current=${screen === current ? "page" : nothing}
            >${t(`tab.${screen.name}`)}</a
          >`,
      )}
  </nav>`;
}
