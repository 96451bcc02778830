<?php
namespace App\Http\Requests;

use Illuminate\Foundation\Http\FormRequest;

class SalesRequest extends FormRequest
{
    public function rules(): array
    {
        return [
            'year' => 'required|integer',
            'period' => ['required', 'in:week,month,quarter'],
            'region' => 'required|string|max:120',
        ];
    }
}
