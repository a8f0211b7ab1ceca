export const board = {
  "board.planAll": ["Plan all centres", "Tüm merkezleri planla"],
  "board.planned": ["{count} of {all} planned", "{all} merkezden {count} tanesi planlandı"],
  "board.started": [
    "Planning was started for {count} centre.|Planning was started for {count} centres.",
    "{count} merkez için planlama başlatıldı.",
  ],
  "board.nothingToPlan": [
    "Nothing new was planned. Each centre's line says where it stands.",
    "Yeni bir plan başlatılmadı. Her merkezin durumu kendi satırında.",
  ],
  "board.visits": ["Visits", "Ziyaretler"],
  "board.plan": ["Plan", "Plan"],
  "board.leftOut": ["Left out", "Plan dışı"],
  "board.unplanned": ["Not planned", "Planlanmadı"],
  "board.noList": ["No list", "Liste yok"],
  "board.earlier": ["An earlier plan", "Önceki bir plan"],
} as const;
