export const start = {
  "tab.start": ["First steps", "İlk adımlar"],
  "start.done": ["Done", "Tamam"],
  "start.new": ["This centre has no plan yet.", "Bu merkezin henüz planı yok."],
  "start.centre": ["Your centre", "Merkeziniz"],
  "start.centre.note": ["Where the rounds start and end.", "Turların başlayıp bittiği yer."],
  "start.centre.go": ["Add your centre", "Merkezinizi ekleyin"],
  "start.registers": ["Patients and caregivers", "Hastalar ve personel"],
  "start.registers.note": [
    "From the spreadsheets that you already keep, with their visits and shifts.",
    "Elinizdeki tablolardan, ziyaretleri ve vardiyalarıyla birlikte.",
  ],
  "start.registers.go": ["Import your spreadsheets", "Tablolarınızı içe aktarın"],
  "start.logins": ["Logins", "Hesaplar"],
  "start.logins.note": [
    "Open a caregiver and give them a login, so that their round reaches their phone.",
    "Turu telefonuna ulaşsın diye her personelin kaydından hesap açın.",
  ],
  "start.logins.go": ["Open the caregivers", "Personeli aç"],
  "start.plan": ["The first week", "İlk hafta"],
  "start.plan.note": [
    "Fill it from the registers, plan it, and publish it.",
    "Kayıtlardan doldurun, planlayın ve yayımlayın.",
  ],
  "start.plan.go": ["Open the week", "Haftayı aç"],
} as const;
