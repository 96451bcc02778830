<?php
namespace App\Http\Controllers;

use Illuminate\Http\Request;
use Illuminate\Support\Facades\Session;

class CartController {
    public function remember(Request $request) {
        $request->session()->put('coupon', $request->input('coupon'));
        session(['gift_note' => $request->input('note'), 'currency' => 'EUR']);
        Session::flash('items', (int) $request->input('items'));
    }
    public function coupon() {
        return '<p>' . session('coupon') . '</p>'; // expect: xss
    }
    public function note(Request $request) {
        return '<p>' . $request->session()->get('gift_note') . '</p>'; // expect: xss
    }
    public function total() {
        return '<p>' . Session::get('items') . session()->get('currency') . '</p>';
    }
    public function order($id) {
        return '<p>' . session()->get('order_' . $id) . '</p>';
    }
}
