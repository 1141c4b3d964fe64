import { changeOfText, foundIn, sampleOf } from '../../src/formats';

const TEXTS = {
  Japanese: [
    '当社は新しい家具を製造しています。すべての製品は工場で丁寧に検査しています。ご注文はいつでも受け付けています。配送には一週間ほどかかることがありますので、ご了承ください。',
    '来月から食堂の営業時間を変更しています。昼の時間帯は混雑していますので、早めにお越しください。メニューは毎週更新しています。売り切れになることがありますので、ご注意ください。',
  ],
  Thai: [
    'บริษัทของเราผลิตเฟอร์นิเจอร์ใหม่ทุกปี สินค้าทุกชิ้นได้รับการตรวจสอบอย่างละเอียดที่โรงงาน ท่านสามารถสั่งซื้อได้ตลอดเวลา การจัดส่งใช้เวลาประมาณหนึ่งสัปดาห์',
    'โรงอาหารจะเปลี่ยนเวลาเปิดตั้งแต่เดือนหน้า ช่วงกลางวันมีคนมากกรุณามาแต่เช้า รายการอาหารมีการปรับปรุงทุกวันจันทร์ ขอบคุณที่ให้ความร่วมมือกับพนักงานของเรา',
  ],
  Lao: [
    'ບໍລິສັດຂອງພວກເຮົາຜະລິດເຄື່ອງເຟີນີເຈີໃໝ່ທຸກປີສິນຄ້າທຸກອັນໄດ້ຮັບການກວດສອບຢ່າງລະອຽດຢູ່ໂຮງງານທ່ານສາມາດສັ່ງຊື້ໄດ້ຕະຫຼອດເວລາການຈັດສົ່ງໃຊ້ເວລາປະມານໜຶ່ງອາທິດ',
    'ໂຮງອາຫານຈະປ່ຽນເວລາເປີດຕັ້ງແຕ່ເດືອນໜ້າຕອນທ່ຽງມີຄົນຫຼາຍກະລຸນາມາແຕ່ເຊົ້າລາຍການອາຫານມີການປັບປຸງທຸກວັນຈັນຂອບໃຈທີ່ໃຫ້ຄວາມຮ່ວມມືກັບພະນັກງານ',
  ],
};

test.each(Object.entries(TEXTS))('%s: an unrelated text is told from an edited one', (_, [text, other]) => {
  const edited = text.slice(0, 20) + other.slice(0, 3) + text.slice(22);
  const { kept, wordsBefore } = changeOfText(text, other);
  expect([kept < 0.1, wordsBefore >= 30, foundIn(other, sampleOf(text)).length < 4]).toEqual([true, true, true]);
  expect([changeOfText(text, edited).kept > 0.7, foundIn(edited, sampleOf(text)).length > 20]).toEqual([true, true]);
});

test('a sample of pairs of characters, as released bindings hold it, is still found', () => {
  const sample = [-1864118331, -936364805, -686188763, -30293491, 211967731, 592350794];
  expect(foundIn(TEXTS.Japanese[0], sample)).toEqual(sample);
});
