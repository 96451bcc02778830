<?php
class AppHelper extends Helper {}
class PriceHelper extends AppHelper {
    public function show($price) { return number_format((float) $price, 2); }
}
class NoteHelper extends AppHelper {
    public function show($note) { return "<p>$note</p>"; }
}
class ShopHelper extends AppHelper {
    public function row() {
        echo $this->Price->show($_GET['price']);
        echo $this->Note->show($_GET['note']); // expect: xss
        $settings = Hash::insert([], 'Shop.name', $_GET['name']);
        echo Hash::get($settings, 'Shop.name'); // expect: xss
        echo Hash::get($settings, 'Shop.currency');
    }
}
