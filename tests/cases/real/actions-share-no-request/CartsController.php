<?php
namespace App\Controller;

class CartsController {
    private $coupon;

    public function init() {
        $this->coupon = $_GET['coupon'];
    }

    public function show() {
        echo $this->coupon; // expect: xss
    }
}
