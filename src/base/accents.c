#include "base/accents.h"

/* Each combining mark, and pairs of a letter with that mark and the letter without it. These are
 * Unicode's canonical decompositions for the Latin, Greek and Cyrillic alphabets, and for kana. */
static const struct {
    Rune mark;
    const char *pairs;
} accents[] = {
    {0x0300, "ÀAÈEÌIÒOÙUàaèeìiòoùuЀЕЍИѐеѝиẦÂầâẰĂằăỀÊềêỒÔồôỜƠờơỪƯừưỲYỳy"},
    {0x0301, "ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzΆΑΈΕΉΗΊΙΌΟΎΥ"
             "ΏΩΐϊάαέεήηίιΰϋόούυώωЃГЌКѓгќкẤÂấâẮĂắăẾÊếêỐÔốôỚƠớơỨƯứư"},
    {0x0302, "ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷyẬẠậạỆẸệẹỘỌộọ"},
    {0x0303, "ÃAÑNÕOãañnõoĨIĩiŨUũuẪÂẫâẴĂẵăẼEẽeỄÊễêỖÔỗôỠƠỡơỮƯữưỸYỹy"},
    {0x0304, "ĀAāaĒEēeĪIīiŌOōoŪUūu"},
    {0x0306, "ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭuЎУЙИйиўуẶẠặạ"},
    {0x0307, "ĊCċcĖEėeĠGġgİIŻZżz"},
    {0x0308, "ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYΪΙΫΥϊιϋυЁЕЇІёеїі"},
    {0x0309, "ẢAảaẨÂẩâẲĂẳăẺEẻeỂÊểêỈIỉiỎOỏoỔÔổôỞƠởơỦUủuỬƯửưỶYỷy"},
    {0x030A, "ÅAåaŮUůu"},
    {0x030B, "ŐOőoŰUűu"},
    {0x030C, "ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžz"},
    {0x031B, "ƠOơoƯUưu"},
    {0x0323, "ẠAạaẸEẹeỊIịiỌOọoỢƠợơỤUụuỰƯựưỴYỵy"},
    {0x0326, "ȘSșsȚTțt"},
    {0x0327, "ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţt"},
    {0x0328, "ĄAąaĘEęeĮIįiŲUųu"},
    {0x3099, "がかぎきぐくげけごこざさじしずすぜせぞそだたぢちづつでて"
             "どとばはびひぶふべへぼほゔうゞゝガカギキグクゲケゴコザサ"
             "ジシズスゼセゾソダタヂチヅツデテドトバハビヒブフベヘボホ"
             "ヴウヷワヸヰヹヱヺヲヾヽ"},
    {0x309A, "ぱはぴひぷふぺへぽほパハピヒプフペヘポホ"},
};

Rune partner_of(Rune rune, const char *pairs)
{
    for (Slice rest = slice_of(pairs); rest.length > 0;) {
        const Rune first = take_rune(&rest);
        const Rune second = take_rune(&rest);
        if (first == rune)
            return second;
    }
    return 0;
}

static bool append_rune(Bytes *text, Rune rune)
{
    char bytes[RUNE_MAX_BYTES];
    return bytes_append(text, bytes, rune_encode(rune, bytes));
}

/* A Korean syllable is a consonant, one of 21 vowels, and perhaps one of 27 final consonants. */
static bool append_syllable(Bytes *text, Rune index)
{
    return append_rune(text, 0x1100 + index / (21 * 28)) &&
           append_rune(text, 0x1161 + index / 28 % 21) &&
           (index % 28 == 0 || append_rune(text, 0x11A7 + index % 28));
}

static bool append_parts(Bytes *text, Rune rune)
{
    if (rune >= 0xAC00 && rune <= 0xD7A3)
        return append_syllable(text, rune - 0xAC00);
    for (size_t k = 0; rune >= 0xC0 && rune <= 0x30FF && k < LENGTH(accents); k++) {
        const Rune letter = partner_of(rune, accents[k].pairs);
        if (letter != 0)
            return append_parts(text, letter) && append_rune(text, accents[k].mark);
    }
    return append_rune(text, rune);
}

bool append_decomposed(Bytes *text, Slice name)
{
    bool fits = bytes_append(text, "", 0);
    while (fits && name.length > 0)
        fits = append_parts(text, take_rune(&name));
    return fits;
}
