"""What the columns of a class list are called, in the languages of LMSs and offices."""

import re
import unicodedata

# A field's headings come in ranks: "ID number" beats a bare "ID" in the same file.
_RANKED_HEADINGS = {
    "student_id": [
        """student id, student number, student no, student nr, student num, student id number,
        student code, id number, id no, sis user id, sis id, org defined id, registration number,
        registration no, reg no, reg number, matriculation number, matriculation no, matric no,
        matric number, roll no, roll number, enrolment number, enrollment number, university id,
        matrikelnummer, matrikelnr, matrikel, matr nr, mtknr, id nummer, numéro d'identification,
        numéro étudiant, numéro d'étudiant, n° étudiant, no étudiant, code étudiant, matricule,
        número de id, número de estudiante, número de identificação, número de aluno, matrícula,
        número de matrícula, matricola, codice identificativo, studentnummer, studentennummer,
        studienummer, opiskelijanumero, tunnistenumero, numer id, numer albumu, nr albumu,
        numer indeksu, nr indeksu, osobní číslo, öğrenci no, öğrenci numarası, kimlik numarası,
        индивидуальный номер, номер студента, номер студенческого, αριθμός μητρώου, 学号, 學號,
        学籍番号, 学生番号, idナンバー, 학번, الرقم الجامعي, رقم الطالب, מספר זיהוי, mssv, nim""",
        "id",
    ],
    "username": [
        """username, login, login id, login name, sis login id, net id, benutzername, anmeldename,
        benutzerkennung, nom d'utilisateur, nombre de usuario, usuario, nome de usuário,
        nome de utilizador, nome utente, gebruikersnaam, användarnamn, brukernavn, brugernavn,
        käyttäjätunnus, nazwa użytkownika, uživatelské jméno, kullanıcı adı, логин,
        имя пользователя, όνομα χρήστη, 用户名, ユーザ名, ユーザー名, 아이디,
        اسم المستخدم, שם משתמש""",
        "user, user id",
    ],
    "email": [
        """email, email address, mail, student email, university email, e-mail-adresse, courriel,
        adresse de courriel, adresse e-mail, adresse mail, correo, correo electrónico,
        dirección de correo, endereço de email, indirizzo email, e-mailadres, e-post,
        e-postadress, e-postadresse, sähköposti, sähköpostiosoite, adres e-mail, e-mailová adresa,
        e-posta, e-posta adresi, адрес электронной почты, электронная почта, почта, 电子邮件地址,
        电子邮件, 邮箱, 電子郵件, メールアドレス, 이메일, 이메일 주소, البريد الإلكتروني"""
    ],
    "given": [
        """first name, first names, first, given name, given names, forename, forenames, vorname,
        prénom, prénoms, nombres, primeiro nome, voornaam, förnamn, fornavn, etunimi, imię,
        křestní jméno, keresztnév, prenume, ad, adı, имя, ім'я, όνομα, 名, 名字, الاسم الأول,
        שם פרטי"""
    ],
    "family": [
        """last name, last, family name, surname, nachname, familienname, nom de famille, apellido,
        apellidos, sobrenome, apelido, cognome, achternaam, efternamn, etternavn, efternavn,
        sukunimi, nazwisko, příjmení, vezetéknév, soyad, soyadı, фамилия, прізвище, επώνυμο,
        επίθετο, 姓, 姓氏, 성, اسم العائلة, שם משפחה"""
    ],
    "prefix": ["tussenvoegsel, tussenvoegsels, voorvoegsel"],
    # Beside a column of given names these mean the family name, and the other way round.
    "name": [
        """name, full name, student name, last name first name, surname first name,
        vollständiger name, nachname vorname, name vorname, nom, nom complet, nombre,
        nombre completo, nombre y apellidos, nome, nome completo, naam, namn, navn, nimi, jméno,
        nume, név, imię i nazwisko, ad soyad, adı soyadı, ονοματεπώνυμο, 姓名, 氏名, 名前, 이름,
        성명, الاسم, שם, họ và tên, nama""",
        "student, étudiant, estudiante, alumno, aluno, studente, студент",
    ],
    "section": [
        """section, sections, tutorial group, lab group, sección, sezione""",
        "group, groups, class, gruppe, groupe, grupo, gruppo, groep, grupa, turma, группа, 班级",
    ],
    "role": ["role, roles, rolle, rol, ruolo"],
}


def plain(heading: str) -> str:
    """Without case, accents, spaces or punctuation."""
    return "".join(c for c in unicodedata.normalize("NFKD", heading.casefold()) if c.isalnum())


_MEANINGS = {
    plain(heading): (field, rank)
    for field, ranks in _RANKED_HEADINGS.items()
    for rank, headings in enumerate(ranks)
    for heading in headings.split(",")
}


def meaning(heading: str) -> tuple[str, int] | None:
    """The field that a heading names, and its rank: 0 is the surest."""
    return _MEANINGS.get(plain(re.sub(r"#$", "number", heading[:80])))
