/** Why a visit is left out. In English the server's own sentence serves, and says more. */
export const reasons = {
  "reason.tied": [
    "",
    "Tek başına yapılabilir, ama bağlı olduğu ziyaretlerle birlikte yapılamaz. Bağı gevşetin veya personel ekleyin.",
  ],
  "reason.no-caregivers": ["", "Bu gün çalışan kimse yok. Personel ekleyin."],
  "reason.nobody-qualified": ["", "Bu gün çalışan hiç kimsede gereken yetkinlik yok. Yetkin bir personel ekleyin."],
  "reason.nobody-allowed": [
    "",
    "Bu ziyaret için izin verilenler arasında yetkin personel yok. Yetkin birine izin verin.",
  ],
  "reason.over-capacity": ["", "Yükü, uygun personelin taşıyabileceğinden fazla. Daha büyük bir araç kullanın."],
  "reason.out-of-hours": [
    "",
    "Başka işi olmasa da hiçbir uygun personel vardiyası içinde yetişemiyor. Zaman aralığını genişletin veya bir vardiyayı uzatın.",
  ],
  "reason.crowded-out": [
    "",
    "Uygun personel başka ziyaretlerle dolu. Zaman aralığını genişletin, bir vardiyayı uzatın veya personel ekleyin.",
  ],
  "reason.not-worth-the-trip": ["", "Ek yol, bu ziyaretin ceza değerinden uzun. Yapılması için cezayı artırın."],
  "reason.caregivers-absent": ["", "Bu ziyareti yapabilecek herkes izinli. Yapabilecek bir personel ekleyin."],
  "reason.pinned": ["", "Sabitlendiği şekliyle yapılamıyor. Sabitlemeyi kaldırın."],
  "reason.by-hand": ["", "Elle hiç kimseye verilmedi. Bir personele verin veya yeniden planlayın."],
  "reason.contract-limit": [
    "",
    "Bu ziyareti yapabilecek personelin haftalık saati dolmuş veya dinlenmesi gerekiyor. Sözleşmedeki saati artırın veya personel ekleyin.",
  ],
  "reason.no-location": ["", "Adresten kesin bir konum bulunamadı. Adresi denetleyin veya koordinat verin."],
  "reason.zero-location": ["", "Konumu 0, 0; burası Atlas Okyanusu'nda. Gerçek koordinatları verin."],
  "reason.swapped-location": [
    "",
    "Enlem ve boylam harita dışında, ama ters çevrilince uyuyor: yerlerini karıştırmış olabilir misiniz?",
  ],
  "reason.outside-map": ["", "Konumu yol haritasının dışında. Koordinatları denetleyin."],
  "reason.far-from-road": ["", "Konumu yollardan uzakta. Personelin varacağı yere taşıyın."],
  "reason.no-route": ["", "Merkezden oraya gidip dönen bir yol yok. Ulaşılabilen bir yola taşıyın."],
} as const;
