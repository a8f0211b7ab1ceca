package org.homerounds.sheets.columns;

import java.util.List;
import org.homerounds.sheets.cells.CellForm;

/** What a caregiver is told of a visit. Lists of every kind have such columns, so they do not tell a sheet's kind. */
public final class CareColumns {
    static final Column SERVICE = Column.of(
            "service",
            "service",
            CellForm.TEXT,
            "Hizmet",
            "services, service name, care, care type, type of care, visit type, treatment, hizmet adı, hizmetler, bakım, bakım türü, işlem, leistung, leistungen, soin, soins, prestation, zorg, task?, tasks?");
    static final Column NOTES = Column.of(
            "notes",
            "notes",
            CellForm.TEXT,
            "Bakım notları",
            "note, care notes, care note, visit notes, instructions, care instructions, comment, comments, remark, remarks, not, notlar, bakım notu, açıklama, açıklamalar, bemerkung, bemerkungen, notiz, notizen, hinweis, hinweise, remarque, remarques, opmerking, opmerkingen");
    public static final Column ACCESS = Column.of(
            "access",
            "access",
            CellForm.TEXT,
            "Eve giriş",
            "how to get in, access notes, access code, access details, door code, entry code, entry instructions, key, key code, key safe, key safe code, kapı kodu, kapı şifresi, giriş bilgisi, giriş kodu, giriş şifresi, anahtar, zugang, schlüssel, türcode");
    static final Column PHONE = Column.of(
            "phone",
            "phone",
            CellForm.TEXT,
            "Telefon",
            "phone number, phone no, telephone, telephone number, tel, tel no, mobile, mobile number, mobile phone, home phone, cell phone, contact number, patient phone, telefon no, telefon numarası, cep, cep telefonu, cep tel, ev telefonu, gsm, telefonnummer, handy, téléphone, telefoon");

    public static final List<Column> ALL = List.of(SERVICE, NOTES, ACCESS, PHONE);

    private CareColumns() {}
}
