export const map = {
  map: ["Map", "Harita"],
  "map.zoomIn": ["Zoom in", "Yakınlaştır"],
  "map.zoomOut": ["Zoom out", "Uzaklaştır"],
  "map.noStreets": ["The streets could not be loaded", "Sokaklar yüklenemedi"],
  "location.find": ["Find the address", "Adresi bul"],
  "location.pin": ["Or click the map to put the pin.", "Ya da iğneyi koymak için haritaya tıklayın."],
  "location.found": ["Found:", "Bulundu:"],
  "location.doubtful": ["Not sure. Is it one of these?", "Emin değiliz. Bunlardan biri mi?"],
  "location.none": [
    "That address was not found. Put the pin on the map.",
    "Bu adres bulunamadı. İğneyi haritaya koyun.",
  ],
  "location.set": ["Set the location", "Konumu belirle"],
  "location.confirm": ["Confirm the location", "Konumu onayla"],
  "map.more": ["and {count} more", "ve {count} tane daha"],
  "location.coordinates": ["Type coordinates", "Koordinat yaz"],
} as const;
